import DefaultTheme from 'vitepress/theme';
import Example from '../examples/Example.vue';
import ExamplePage from './ExamplePage.vue';
import FrontPage from './FrontPage.vue';
import Gallery from './Gallery.vue';
import './site.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    const components = { Example, ExamplePage, FrontPage, Gallery };
    for (const [name, component] of Object.entries(components)) app.component(name, component);
  },
};
