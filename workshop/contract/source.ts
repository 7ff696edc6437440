// What the Vite plugin tells the page and Node about the project's own code.

export interface SourceLine {
  /** Relative to the project, as `src/Cart.tsx`. */
  file: string;
  line: number;
}

/** A JSX element or fragment, as it is written. */
export interface WrittenElement {
  line: number;
  /** Tells it from the others in its file, and stays the same when lines are added above it. */
  key: string;
  /** The name of its tag, if that is a component, and it is not in a story or a test. */
  uses?: string;
  /** The component that it is written in, if it spreads props, which are then its caller's. */
  spreadsIn?: string;
  /** It has a `data-state` attribute of its own. */
  setsState?: true;
  /** It is a decorator's `<Story />`, so it draws nothing of its own. */
  isStory?: true;
  /** One for each of its children, with null for a text or an expression. */
  children?: (WrittenElement | null)[];
}

/** What is known of an expression whose value may be drawn. */
export interface Mark {
  /** The place of its branch among those of its file. */
  branch?: number;
  element?: WrittenElement;
}

/** The global that instrumented code reports to. Only a page that the tool has opened has it. */
export const RECORDER = '__workshopRecorder';

export interface Recorder {
  made(value: unknown, file: string, mark: Mark): void;
  /** A stories file is about to call `expect`. */
  expects(file: string, line: number): void;
  threw(error: unknown, file: string, line: number): void;
}

/** Code that draws something only under some condition. */
export interface Branch {
  line: number;
  component: string;
  /** In words, such as "when `error`". */
  condition: string;
  /** The place of the branch around it. */
  parent?: number;
  /** For a whole declaration at the top of its file, the name that other code uses it by. */
  name?: string;
  /** The imports and the declarations of its file that it refers to. */
  uses: string[];
  isWaived?: true;
}

export const branchId = (file: string, branch: number): string => `${file}#${branch}`;

/** The plugin writes this into a build. */
export const BRANCHES_FILE = 'workshop-branches.json';

export interface ProjectBranches {
  version: 1;
  /** The files that Storybook itself imports: those of stories, and the preview's. */
  entries: string[];
  /** Each of the project's own files in the build, with those of them that it imports. */
  files: Record<string, { imports: string[]; branches: Branch[] }>;
}
