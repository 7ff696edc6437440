import type { Args, Decorator, StoryContext } from '@storybook/react';
import { Component, type ReactNode } from 'react';
import { isData, isSameData } from './data.ts';
import { withdrawOverriddenControls } from './overridden.ts';

interface Props {
  context: StoryContext;
  children: ReactNode;
}

interface State {
  args?: Args;
  refusal?: { error: unknown };
}

/** Says why a value was refused, until the next one. Storybook's error screen would stay. */
class ControlledStory extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromProps({ context }: Props, { args }: State): State | null {
    return context.args === args ? null : { args: context.args, refusal: undefined };
  }

  static getDerivedStateFromError(error: unknown): State {
    return { refusal: { error } };
  }

  override componentDidMount(): void {
    if (!this.state.refusal) withdrawOverriddenControls(this, this.props.context);
  }

  override render(): ReactNode {
    const { args, initialArgs } = this.props.context;
    if (!this.state.refusal) return this.props.children;
    const { error } = this.state.refusal;
    const isEdited = Object.entries(args).some(
      ([name, value]) => isData(value) && !isSameData(value, initialArgs[name]),
    );
    if (!isEdited) throw error;
    return (
      <p role="alert" className="cw-root cw-notice" data-tone="danger">
        The component refused these controls: {error instanceof Error ? error.message : `${error}`}
      </p>
    );
  }
}

/** A prop named `default…` is read once, so a new value needs a new instance. */
const defaultsIn = (args: Args): string =>
  JSON.stringify(
    Object.entries(args).filter(([name, value]) => /^default[A-Z]/.test(name) && isData(value)),
  );

export const withControls: Decorator = (Story, context) => (
  <ControlledStory context={context}>
    <Story key={defaultsIn(context.args)} />
  </ControlledStory>
);
