import { defineBrowserProvider } from '@vitest/browser';
import { startSession } from './session.mjs';

/** Lets Vitest run `*.browser.test.ts` files in Firefox or WebKit, one at a time. There is no `userEvent`. */
export function webDriverProvider(browser) {
  const sessions = [];
  return defineBrowserProvider({
    name: 'webdriver',
    providerFactory: () => ({
      name: 'webdriver',
      supportsParallelism: false,
      getCommandsContext: () => ({}),
      async openPage(_sessionId, url) {
        const session = await startSession(browser);
        sessions.push(session);
        await session.resize({ width: 1024, height: 768 });
        await session.navigate(url);
      },
      close: () => Promise.all(sessions.splice(0).map((session) => session.close())),
    }),
  });
}
