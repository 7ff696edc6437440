import { DocsContext } from '@storybook/blocks';
import { useContext, type MouseEvent, type ReactElement, type ReactNode } from 'react';

interface PageLinkProps {
  /** Such as `/docs/tokens--overview` or `/story/<story id>`. */
  path: string;
  children: ReactNode;
}

/** A real link, which on a plain click moves through Storybook without loading it again. */
export function PageLink({ path, children }: PageLinkProps): ReactElement {
  const { channel } = useContext(DocsContext);
  const navigate = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || window.parent === window) return;
    event.preventDefault();
    channel.emit('navigateUrl', `?path=${path}`);
  };
  return (
    <a className="docs-link" href={`./?path=${path}`} onClick={navigate}>
      {children}
    </a>
  );
}
