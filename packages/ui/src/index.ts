/**
 * Widgets, menus and dialogs that work by pointer, touch, keyboard and screen reader.
 *
 * @packageDocumentation
 */
export { Widget, type WidgetOptions } from './base/widget';
export { Button, button, type ButtonOptions } from './buttons/button';
export { CheckBox, checkBox, type CheckBoxOptions } from './buttons/check-box';
export { Toggle, type ToggleOptions } from './buttons/toggle';
export { ToggleButton, toggleButton } from './buttons/toggle-button';
export { ToggleSwitch, toggleSwitch } from './buttons/toggle-switch';
export { ColorPicker, colorPicker, type ColorPickerOptions } from './color/color-picker';
export type { ColorPickerWords } from './color/color-popup';
export { Label, label, type LabelOptions } from './display/label';
export { Panel, panel } from './display/panel';
export { showDialog, type DialogOptions } from './overlays/show-dialog';
export { showMenu, type Menu, type MenuOptions } from './overlays/show-menu';
export { setTooltip } from './overlays/tooltip';
export { ProgressBar, progressBar, type ProgressBarOptions } from './ranges/progress-bar';
export { Slider, slider, type SliderOptions } from './ranges/slider';
export { ScrollBox, scrollBox, type ScrollBoxOptions } from './scrolling/scroll-box';
export { ComboBox, comboBox, type ComboBoxOptions } from './selection/combo-box';
export { ListView, listView, type ListViewOptions, type SelectionMode } from './selection/list-view';
export { RadioGroup, radioGroup, type RadioGroupOptions } from './selection/radio-group';
export { Selector, type SelectorOptions } from './selection/selector';
export { TableView, tableView, type TableColumn, type TableViewOptions } from './selection/table-view';
export { PasswordField, passwordField } from './text-entry/password-field';
export { TextArea, textArea } from './text-entry/text-area';
export { TextField, textField, type TextFieldOptions } from './text-entry/text-field';
export { darkTheme, lightTheme } from './theme/default-themes';
export { getTheme, setTheme } from './theme/inheritance';
export type { Skin, SkinPart, Theme } from './theme/theme';
