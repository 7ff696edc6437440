// One test file, so that Storybook is built once.
import './pages.ts';
import './gallery.ts';
import './panels.ts';
import './controls.ts';
import './stepping.ts';
