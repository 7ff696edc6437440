import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useTheme } from 'storybook/internal/theming';

/** The text of panel.css, which the build puts here. */
declare const PANEL_CSS: string;

/** A shadow root keeps the report's styles and Storybook's apart. */
export function Isolated({ children }: { children: ReactNode }): ReactElement {
  const { base, background, typography } = useTheme();
  const [root, setRoot] = useState<ShadowRoot>();
  const attach = useCallback((host: HTMLElement | null) => {
    if (host) setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' }));
  }, []);
  const style = {
    colorScheme: base,
    background: background.content,
    fontFamily: typography.fonts.base,
  };
  return (
    <div ref={attach} style={style}>
      {root &&
        createPortal(
          <>
            <style>{PANEL_CSS}</style>
            {children}
          </>,
          root,
        )}
    </div>
  );
}
