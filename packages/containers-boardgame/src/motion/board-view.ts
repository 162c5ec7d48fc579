import type { GameComponentContainer } from '../containers/game-component-container';
import type { GameComponentView } from '../pieces/game-component-view';

/** What can be dragged: a piece, or a container with all that it holds. */
export type BoardView = GameComponentView | GameComponentContainer<GameComponentView>;
