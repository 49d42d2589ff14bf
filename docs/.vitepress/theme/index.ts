import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import './layout.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component(
      'XmlPlayground',
      defineAsyncComponent(() => import('../playground/playground.js')),
    );
  },
} satisfies Theme;
