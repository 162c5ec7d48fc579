import { Stage } from '@inlay2d/view-tree';

/** The commands that a frame of a stage has, in painting order and without the groups. */
export function commandsOf(stage) {
  const within = ({ pages }) =>
    pages.flatMap(({ commands }) =>
      commands.flatMap((command) => (command?.kind === 'group' ? within(command) : (command ?? []))),
    );
  let commands;
  const capabilities = { shaders: true, filters: true, maxBitmapSize: 4096 };
  stage.render({ capabilities, stale: false, render: (list) => (commands = within(list.root)) });
  return commands;
}

/** A stage on which an error of a view fails the test. */
export function strictStage(options = { virtualWidth: 100, virtualHeight: 100 }) {
  return Object.assign(new Stage(options), {
    reportError(error) {
      throw error;
    },
  });
}
