import type { Theme } from './theme';

/** Dark text on white, with a blue accent. The default on a light or transparent stage. */
export const lightTheme: Theme = /* @__PURE__ */ withMetrics({
  background: '#f3f5f9',
  surface: '#ffffff',
  control: '#edf0f5',
  field: '#ffffff',
  border: '#828b9d',
  line: '#cfd5e0',
  text: '#1b2030',
  mutedText: '#5b6475',
  accent: '#2f62d9',
  onAccent: '#ffffff',
  selection: '#d9e5ff',
  focus: '#1d4bb8',
  backdrop: '#10142073',
});

/** Light text on slate, with a blue accent. The default on a dark stage. */
export const darkTheme: Theme = /* @__PURE__ */ withMetrics({
  background: '#14171f',
  surface: '#202532',
  control: '#323a4c',
  field: '#161a24',
  border: '#778197',
  line: '#434c61',
  text: '#eceff5',
  mutedText: '#a5aec0',
  accent: '#7aa5ff',
  onAccent: '#0d1830',
  selection: '#2d4170',
  focus: '#b4ccff',
  backdrop: '#05070cb3',
});

type Metric = 'font' | 'fieldFont' | 'textSize' | 'controlHeight' | 'spacing' | 'radius' | 'skins';

function withMetrics(colors: Omit<Theme, Metric>): Theme {
  return Object.freeze({
    font: null,
    fieldFont: 'system-ui, sans-serif',
    textSize: 16,
    controlHeight: 36,
    spacing: 12,
    radius: 8,
    skins: Object.freeze({}),
    ...colors,
  });
}
