// The components of the benchmark's design system. Each wraps a widget of a real library.

export interface Component {
  name: string;
  /** The parts that it imports, and from where. */
  imports: string;
  /** It may use the props `label`, `isDisabled` and `onAction`. */
  jsx: string;
  /** The role of something in it that a play can click. */
  clicks?: string;
}

/** The tags that start with a capital letter are the library's parts. */
const partsIn = (jsx: string): string[] => [...new Set(jsx.match(/(?<=<)[A-Z]\w*/g))];

function mui(name: string, jsx: string, clicks?: string): Component {
  const imports = partsIn(jsx).map((part) => `import ${part} from '@mui/material/${part}';`);
  return { name: `Mui${name}`, imports: imports.join('\n'), jsx, clicks };
}

function aria(name: string, jsx: string, clicks?: string): Component {
  const imports = `import { ${partsIn(jsx).join(', ')} } from 'react-aria-components';`;
  return { name: `Aria${name}`, imports, jsx, clicks };
}

function radix(name: string, jsx: string, clicks?: string): Component {
  const imports = `import { ${partsIn(jsx).join(', ')} } from 'radix-ui';`;
  return { name: `Radix${name}`, imports, jsx, clicks };
}

const forEachFruit = (item: (fruit: string) => string): string =>
  ['Figs', 'Pears', 'Plums'].map(item).join('');

export const COMPONENTS: Component[] = [
  mui('Alert', '<Alert severity="info">{label}</Alert>'),
  mui('Avatar', '<Avatar sx={{ bgcolor: "primary.dark" }}>{label[0]}</Avatar>'),
  mui('Badge', '<Badge badgeContent={4} color="primary" sx={{ m: 2 }}>{label}</Badge>'),
  mui(
    'Breadcrumbs',
    '<Breadcrumbs aria-label="Trail"><Link href="#shop">Shop</Link><Typography>{label}</Typography></Breadcrumbs>',
  ),
  mui(
    'Button',
    '<Button variant="contained" disabled={isDisabled} onClick={onAction}>{label}</Button>',
    'button',
  ),
  mui(
    'Card',
    '<Card><CardContent>{label}</CardContent><CardActions><Button onClick={onAction}>Open</Button></CardActions></Card>',
    'button',
  ),
  mui(
    'Checkbox',
    '<FormControlLabel label={label} disabled={isDisabled} control={<Checkbox />} />',
    'checkbox',
  ),
  mui('Chip', '<Chip label={label} disabled={isDisabled} onClick={onAction} />', 'button'),
  mui('Divider', '<Divider>{label}</Divider>'),
  mui('List', `<List>${forEachFruit((fruit) => `<ListItem>${fruit}: {label}</ListItem>`)}</List>`),
  mui(
    'Pagination',
    '<Pagination count={3} hidePrevButton disabled={isDisabled} aria-label={label} />',
    'button',
  ),
  mui('Progress', '<LinearProgress variant="determinate" value={40} aria-label={label} />'),
  mui('Skeleton', '<Skeleton width={200} />'),
  mui('Slider', '<Slider defaultValue={30} disabled={isDisabled} aria-label={label} />'),
  mui(
    'Switch',
    '<FormControlLabel label={label} disabled={isDisabled} control={<Switch />} />',
    'switch',
  ),
  mui(
    'Table',
    `<Table><TableBody>${forEachFruit((fruit) => `<TableRow><TableCell>${fruit}</TableCell><TableCell>{label}</TableCell></TableRow>`)}</TableBody></Table>`,
  ),
  mui('TextField', '<TextField label={label} disabled={isDisabled} />', 'textbox'),
  mui('Typography', '<Typography variant="h5">{label}</Typography>'),

  aria('Button', '<Button isDisabled={isDisabled} onPress={onAction}>{label}</Button>', 'button'),
  aria(
    'ComboBox',
    `<ComboBox isDisabled={isDisabled}><Label>{label}</Label><Input /><Popover><ListBox>${forEachFruit((fruit) => `<ListBoxItem>${fruit}</ListBoxItem>`)}</ListBox></Popover></ComboBox>`,
    'combobox',
  ),
  aria(
    'Disclosure',
    '<Disclosure isDisabled={isDisabled}><Heading><Button slot="trigger">{label}</Button></Heading><DisclosurePanel>Ripe in June.</DisclosurePanel></Disclosure>',
    'button',
  ),
  aria('Link', '<Link href="#fruit" isDisabled={isDisabled}>{label}</Link>'),
  aria(
    'ListBox',
    `<ListBox aria-label={label} selectionMode="single">${forEachFruit((fruit) => `<ListBoxItem>${fruit}</ListBoxItem>`)}</ListBox>`,
    'option',
  ),
  aria('Meter', '<Meter value={25}><Label>{label}</Label></Meter>'),
  aria(
    'NumberField',
    '<NumberField defaultValue={2} isDisabled={isDisabled}><Label>{label}</Label><Input /></NumberField>',
    'textbox',
  ),
  aria(
    'SearchField',
    '<SearchField isDisabled={isDisabled}><Label>{label}</Label><Input /></SearchField>',
    'searchbox',
  ),
  aria(
    'TextField',
    '<TextField isDisabled={isDisabled}><Label>{label}</Label><Input /></TextField>',
    'textbox',
  ),
  aria('ToggleButton', '<ToggleButton isDisabled={isDisabled}>{label}</ToggleButton>', 'button'),

  radix(
    'Accordion',
    `<Accordion.Root type="single" collapsible disabled={isDisabled}>${forEachFruit((fruit) => `<Accordion.Item value="${fruit}"><Accordion.Header><Accordion.Trigger>${fruit}</Accordion.Trigger></Accordion.Header><Accordion.Content>{label}</Accordion.Content></Accordion.Item>`)}</Accordion.Root>`,
    'button',
  ),
  radix(
    'Checkbox',
    '<Checkbox.Root disabled={isDisabled}><Checkbox.Indicator>✓</Checkbox.Indicator>{label}</Checkbox.Root>',
    'checkbox',
  ),
  radix(
    'Dialog',
    '<Dialog.Root><Dialog.Trigger disabled={isDisabled}>Open</Dialog.Trigger><Dialog.Portal><Dialog.Content><Dialog.Title>{label}</Dialog.Title><Dialog.Description>Ripe in June.</Dialog.Description><Dialog.Close>Close</Dialog.Close></Dialog.Content></Dialog.Portal></Dialog.Root>',
    'button',
  ),
  radix(
    'Menu',
    `<DropdownMenu.Root modal={false}><DropdownMenu.Trigger disabled={isDisabled}>{label}</DropdownMenu.Trigger><DropdownMenu.Content>${forEachFruit((fruit) => `<DropdownMenu.Item onSelect={onAction}>${fruit}</DropdownMenu.Item>`)}</DropdownMenu.Content></DropdownMenu.Root>`,
    'button',
  ),
  radix(
    'Popover',
    '<Popover.Root><Popover.Trigger disabled={isDisabled}>More</Popover.Trigger><Popover.Content aria-label="More">{label}<Popover.Close>Close</Popover.Close></Popover.Content></Popover.Root>',
    'button',
  ),
  radix('Progress', '<Progress.Root value={40} aria-label={label}>40%</Progress.Root>'),
  radix(
    'RadioGroup',
    `<RadioGroup.Root aria-label={label} disabled={isDisabled}>${forEachFruit((fruit) => `<RadioGroup.Item value="${fruit}">${fruit}</RadioGroup.Item>`)}</RadioGroup.Root>`,
    'radio',
  ),
  radix('Separator', '<div>{label}<Separator.Root /></div>'),
  radix('Switch', '<Switch.Root disabled={isDisabled}>{label}</Switch.Root>', 'switch'),
  radix(
    'Tabs',
    `<Tabs.Root defaultValue="Pears"><Tabs.List>${forEachFruit((fruit) => `<Tabs.Trigger value="${fruit}">${fruit}</Tabs.Trigger>`)}</Tabs.List>${forEachFruit((fruit) => `<Tabs.Content value="${fruit}">{label}</Tabs.Content>`)}</Tabs.Root>`,
    'tab',
  ),
  radix('Toggle', '<Toggle.Root disabled={isDisabled}>{label}</Toggle.Root>', 'button'),
  radix(
    'Toolbar',
    `<Toolbar.Root aria-label={label}>${forEachFruit((fruit) => `<Toolbar.Button onClick={onAction}>${fruit}</Toolbar.Button>`)}</Toolbar.Root>`,
    'button',
  ),
];
