import { DocsContext } from '@storybook/blocks';
import { useContext, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { useToolbar } from './toolbar.ts';

interface PageLinkProps {
  /** Such as `/docs/tokens--overview` or `/story/<story id>`. */
  path: string;
  children: ReactNode;
}

/** A real link that carries the toolbar's settings. A plain click does not load Storybook again. */
export function PageLink({ path, children }: PageLinkProps): ReactElement {
  const context = useContext(DocsContext);
  const { theme, direction } = useToolbar(context);
  const query = `?path=${path}&globals=theme:${theme};direction:${direction}`;
  const navigate = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || window.parent === window) return;
    event.preventDefault();
    context.channel.emit('navigateUrl', query);
  };
  return (
    <a className="docs-link" href={`./${query}`} onClick={navigate}>
      {children}
    </a>
  );
}
