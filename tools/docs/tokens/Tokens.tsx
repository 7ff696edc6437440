import { useMemo, type CSSProperties, type ReactElement } from 'react';
import type { Theme } from '../../preview/settings.tsx';
import { Table } from '../Table.tsx';
import { contrast } from './contrast.ts';
import { pairsAmong, type Pair } from './pairs.ts';
import { COLORS, MIXES, TOKENS, paint } from './read-tokens.ts';
import './tokens.css';

const PAIRS = pairsAmong([...COLORS, ...MIXES.keys()]);

/** Of the pairs that a colour is part of, the one that is nearest to failing. */
function weakest(name: string, theme: Theme): (Pair & { ratio: number }) | undefined {
  const margin = ({ ratio, needs }: Pair & { ratio: number }): number => ratio / (needs ?? 0.001);
  return PAIRS.filter(({ front, back }) => front === name || back === name)
    .map((pair) => ({
      ...pair,
      ratio: contrast(paint(pair.front, theme), paint(pair.back, theme)),
    }))
    .toSorted((a, b) => margin(a) - margin(b))[0];
}

function Swatch({ name, theme }: { name: string; theme: Theme }): ReactElement {
  const pair = useMemo(() => weakest(name, theme), [name, theme]);
  const hex = paint(name, theme).map((byte) => byte.toString(16).padStart(2, '0'));
  const grade = !pair?.needs ? 'decorative' : pair.ratio >= pair.needs ? 'passes' : 'fails';
  return (
    <div className="docs-swatch" data-theme={theme}>
      <span style={{ background: `var(--cw-color-${name})` }} />
      <span>#{hex.join('')}</span>
      <span data-grade={grade}>{pair?.needs ? `${grade} AA` : grade}</span>
      {pair && <small>{`${pair.ratio.toFixed(2)}:1, ${pair.front} on ${pair.back}`}</small>}
    </div>
  );
}

export function Colors(): ReactElement {
  const rows = COLORS.map((name) => {
    const backs = PAIRS.filter(({ front }) => front === name).map(({ back }) => back);
    return [
      <>
        <code>--cw-color-{name}</code>
        {backs.length > 0 && <small>on {backs.join(', ')}</small>}
      </>,
      <Swatch name={name} theme="light" />,
      <Swatch name={name} theme="dark" />,
    ];
  });
  return (
    <div className="docs-colors">
      <Table label="Colours" columns={['Token', 'Light', 'Dark']} rows={rows} />
    </div>
  );
}

const TEXT = 'Every state has a story';

/** The property that shows a token off, by the start of the token's name. */
const SAMPLES: [RegExp, keyof CSSProperties, string?][] = [
  [/^font-size/, 'fontSize', TEXT],
  [/^font-weight/, 'fontWeight', TEXT],
  [/^space|width$/, 'inlineSize'],
  [/^radius/, 'borderStartStartRadius'],
  [/^(?!line).*height$/, 'blockSize'],
];

function sample(name: string): ReactElement | undefined {
  const [, property, text] = SAMPLES.find(([pattern]) => pattern.test(name)) ?? [];
  if (!property) return undefined;
  return (
    <div className={text ? undefined : 'docs-block'} style={{ [property]: `var(--cw-${name})` }}>
      {text}
    </div>
  );
}

const groupOf = (name: string): string =>
  /^(font|line)/.test(name) ? 'Type' : name.startsWith('space') ? 'Spacing' : 'Shape';

/** Every token that is not a colour falls in one of the three groups. */
export function Scale({ of }: { of: 'Type' | 'Spacing' | 'Shape' }): ReactElement {
  const rows = [...TOKENS]
    .filter(([name]) => !name.startsWith('color-') && groupOf(name) === of)
    .map(([name, value]) => [
      <code>--cw-{name}</code>,
      <span className="docs-type">
        {value.replace(/^[\d.]+rem$/, (rem) => `${rem} · ${parseFloat(rem) * 16}px`)}
      </span>,
      sample(name),
    ]);
  return <Table label={of} columns={['Token', 'Value', 'Sample']} rows={rows} />;
}
