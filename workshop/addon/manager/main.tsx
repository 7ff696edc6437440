// Runs in Storybook's own window.
import { addons, types } from 'storybook/internal/manager-api';
import { ADDON_ID } from '../protocol.ts';
import { Panel, PanelTitle } from './Panel.tsx';
import { followDevServer } from './dev-server.ts';
import { loadPublishedReport } from './published.ts';
import { PANEL_ID, markFailuresInSidebar } from './sidebar.ts';
import { createStore } from './store.ts';
import { followWidthInAddress } from './toolbar.ts';

addons.register(ADDON_ID, (api) => {
  const store = createStore();
  markFailuresInSidebar(api, store);
  followWidthInAddress(api);
  if (Reflect.get(window, 'CONFIG_TYPE') === 'DEVELOPMENT') followDevServer(api, store);
  else void loadPublishedReport().then(store.update);

  addons.add(PANEL_ID, {
    type: types.PANEL,
    title: () => <PanelTitle store={store} />,
    match: ({ viewMode }) => viewMode === 'story',
    render: ({ active }) => (active ? <Panel store={store} /> : null),
  });
});
