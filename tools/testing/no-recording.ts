// In a frame, @storybook/test records every call for the Interactions panel. Outside Storybook
// nothing clears that record, so each test would be slower than the one before it.
const address = new URL(location.href);
address.searchParams.set('instrument', 'false');
history.replaceState(null, '', address);

// This is removed, or React's development build would record every render for the profiler.
Object.assign(console, { timeStamp: undefined });

export {};
