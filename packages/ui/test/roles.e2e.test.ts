import { expect, test } from 'vitest';
import { axeViolations } from '../../../scripts/browser/axe.mjs';
import { frames } from '../../stage-dom/test/pages';
import { useWidgets } from './user';

const open = useWidgets();

test('buttons, toggles, radios and sliders have the states and keys of their patterns, and keep those keys from the game', async () => {
  const { page, find, press, focused, taken } = await open(() => {
    ui.button(form, { text: 'Quit', onPress: note('quit') });
    ui.button(form, { text: 'Save', disabled: true, onPress: note('save') });
    ui.toggleButton(form, { text: 'Mute', onChange: note('mute') });
    ui.checkBox(form, { text: 'Sound', mixed: true, onChange: note('sound') });
    ui.toggleSwitch(form, { text: 'Hints', onChange: note('hints') });
    ui.radioGroup(form, {
      label: 'Level',
      items: ['Easy', 'Fair', 'Hard'],
      selectedIndex: 1,
      onChange: note('level'),
    });
    ui.slider(form, { label: 'Volume', min: 0, max: 10, step: 0.5, value: 5, onChange: note('volume') });
    ui.progressBar(form, { label: 'Loading', value: 0.25 });
    vt.onKeyDown(stage, ({ key }) => key === 'Tab' || log.push(`game:${key}`));
  });
  expect(await find('checkbox', 'Sound').getAttribute('aria-checked')).toBe('mixed');
  await press('Tab Enter Space Tab Space Tab Space Tab Space');
  expect(await taken()).toBe('quit quit mute:true sound:true hints:true');
  await press('Tab');
  expect(await focused()).toBe('Fair');
  await press('ArrowDown ArrowRight Tab ArrowRight PageDown Home ArrowLeft End x');
  expect(await taken()).toBe('level:Hard level:Easy volume:5.5 volume:4.5 volume:0 volume:10 game:x');
  expect(await find('group', 'Test').ariaSnapshot()).toBe(`- group "Test":
  - button "Quit"
  - button "Save" [disabled]
  - button "Mute" [pressed]
  - checkbox "Sound" [checked]
  - switch "Hints" [checked]
  - radiogroup "Level":
    - radio "Easy" [checked]
    - radio "Fair"
    - radio "Hard"
  - slider "Volume"
  - progressbar "Loading"`);
  expect(await find('slider', 'Volume').getAttribute('aria-valuenow')).toBe('10');
  expect(await find('progressbar', 'Loading').getAttribute('aria-valuenow')).toBe('0.25');
  // A screen reader's click.
  for (const [role, name] of [
    ['button', 'Save'],
    ['radio', 'Hard'],
    ['switch', 'Hints'],
  ])
    await find(role, name).dispatchEvent('click');
  expect(await taken()).toBe('level:Hard hints:false');
  expect(await axeViolations(page)).toEqual([]);
});

test('a combo box and a colour picker work by keyboard and by mouse', async () => {
  const { page, find, press, click, focused, taken } = await open(() => {
    ui.comboBox(form, {
      label: 'Game',
      items: ['Chess', 'Go', 'Gomoku', 'Ludo'],
      selectedItem: 'Go',
      onChange: note('game'),
    });
    window.picker = ui.colorPicker(form, {
      label: 'Colour',
      palette: { Red: '#f00', Blue: '#00f' },
      color: 'red',
    });
  });
  await press('Tab ArrowDown ArrowDown');
  expect([await focused(), await find('combobox', 'Game', { expanded: true }).textContent()]).toEqual([
    'Gomoku',
    'Go',
  ]);
  expect(await axeViolations(page)).toEqual([]);
  await press('Escape');
  expect([await taken(), await find('listbox').count()]).toEqual(['', 0]);
  await press('l Enter Home Tab');
  expect([await taken(), await focused()]).toEqual(['game:Ludo game:Chess', 'Colour']);
  await click('combobox', 'Game');
  await click('option', 'Go');
  expect([await taken(), await focused()]).toEqual(['game:Go', 'Game']);
  await click('combobox', 'Game');
  await page.mouse.click(400, 400);
  await frames(page);
  expect([await taken(), await find('listbox').count()]).toEqual(['', 0]);

  await click('button', 'Colour');
  await press('ArrowRight');
  expect([await focused(), await find('textbox', 'Hex code').inputValue()]).toEqual(['Blue', '#0000ff']);
  expect(await axeViolations(page)).toEqual([]);
  await press('Tab Home Tab Tab Tab');
  expect(await find('radio', 'Red', { checked: true }).count()).toBe(1);
  await page.keyboard.type('#12ab34');
  await press('Enter');
  expect([await focused(), await find('button', 'Colour').getAttribute('aria-description')]).toEqual([
    'Colour',
    '#12ab34',
  ]);
});

test('a list and a table of 100,000 rows are walked by keyboard, and tell where they are', async () => {
  const { page, find, press, click, focused, taken } = await open(() => {
    const items = Array.from({ length: 100_000 }, (_, i) => i);
    window.list = ui.listView(form, {
      label: 'Numbers',
      items,
      selectionMode: 'multiple',
      onPress: note('press'),
    });
    const columns = [
      { title: 'N', format: (n) => n },
      { title: 'Twice', format: (n) => `${2 * n}!` },
    ];
    ui.tableView(form, { label: 'Doubles', items, columns, onChange: note('row') });
  });
  await press('Tab Space End ArrowUp Space Enter');
  expect([await page.evaluate('list.selectedItems'), await taken()]).toEqual([[0, 99_998], 'press:99998']);
  expect(await find('option', '99998', { selected: true }).getAttribute('aria-posinset')).toBe('99999');
  await press('Shift+ArrowUp Shift+ArrowUp');
  await click('option', '99997');
  expect(await page.evaluate('list.selectedItems')).toEqual([99_996, 99_998]);
  await press('5 1 2');
  expect(await focused()).toBe('512');
  await press('Control+a');
  expect(await page.evaluate('list.selectedIndices.length')).toBe(100_000);

  await press('Tab ArrowDown ArrowRight');
  expect([await focused(), await taken()]).toEqual(['2!', 'row:1']);
  await press('Control+End');
  expect([await focused(), await taken()]).toEqual(['199998!', 'row:99999']);
  expect(await find('row', undefined, { selected: true }).getAttribute('aria-rowindex')).toBe('100001');
  expect(await find('columnheader').allTextContents()).toEqual(['N', 'Twice']);
  expect([await find('option').count(), await find('row').count()]).toEqual([6, 7]);
  expect(await axeViolations(page)).toEqual([]);
});

test('menus and dialogs stack, hold the focus and the keys, and give the focus back', async () => {
  const { page, find, press, click, focused, taken } = await open(() => {
    const ask = async () =>
      log.push(
        `answer:${await ui.showDialog(stage, { title: 'Sure?', message: '<b>All</b> is lost.', buttons: ['Yes', 'No'] })}`,
      );
    const fill = ({ content }) => {
      ui.textField(content, { label: 'Name' });
      ui.comboBox(content, { label: 'Side', items: ['White', 'Black'], onChange: note('side') });
      ui.button(content, { text: 'Quit', onPress: ask });
    };
    ui.button(form, {
      text: 'Pause',
      onPress: () => ui.showMenu(stage, { title: 'Paused', onClose: note('closed') }, fill),
    });
    vt.onKeyDown(stage, ['r', 'Escape'], ({ key }) => log.push(`game:${key}`));
  });
  await press('Tab Enter');
  expect([await focused(), await find('button', 'Pause').count()]).toEqual(['Name', 0]);
  await press('Tab Enter Escape Enter End Enter Tab Tab Shift+Tab r Enter');
  expect(await find('group', 'Test').ariaSnapshot()).toBe(`- group "Test":
  - dialog "Sure?":
    - heading "Sure?" [level=2]
    - group:
      - paragraph: <b>All</b> is lost.
    - button "Yes"
    - button "No"`);
  expect(await axeViolations(page)).toEqual([]);
  await page.mouse.click(5, 5);
  await press('r Tab Enter');
  expect([await taken(), await focused()]).toEqual(['side:Black answer:No', 'Quit']);
  await press('Space Escape');
  await click('button', 'Quit');
  await click('button', 'Yes');
  await press('Tab Escape');
  expect([await taken(), await focused()]).toEqual(['answer:null answer:Yes closed', 'Pause']);
  await press('r');
  expect(await taken()).toBe('game:r');
});

test('the real input owns composition, the clipboard and undo, and markup stays text', async () => {
  const { page, find, press, taken } = await open(() => {
    window.field = ui.textField(form, { label: 'Name', maxLength: 30, onSubmit: note('submit') });
    window.secret = ui.passwordField(form, { label: 'Password' });
    window.notes = ui.textArea(form, { label: 'Notes', onSubmit: note('submit') });
    vt.onKeyDown(stage, ({ key }) => key === 'Tab' || log.push(`game:${key}`));
  });
  const client = await page.context().newCDPSession(page);
  await press('Tab');
  await client.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await frames(page);
  await client.send('Input.insertText', { text: '日本' });
  await page.keyboard.type(' <i>שלום</i>');
  await press('Enter Control+a Control+x');
  expect([await taken(), await page.evaluate('field.text')]).toEqual(['submit:日本 <i>שלום</i>', '']);
  await press('Control+z Tab s 3 Tab Control+v Enter w');
  expect(await page.evaluate('[field.text, secret.text, notes.text]')).toEqual([
    '日本 <i>שלום</i>',
    's3',
    '日本 <i>שלום</i>\nw',
  ]);
  expect(
    await page.evaluate('[document.querySelector("i"), document.body.innerHTML.includes(">s3"), log]'),
  ).toEqual([null, false, []]);
  expect(await find('textbox', 'Password').getAttribute('type')).toBe('password');
  await find('textbox', 'Name').fill('');
  await page.keyboard.insertText('x'.repeat(40));
  expect(await page.evaluate('field.text.length')).toBe(30);
  expect(await axeViolations(page)).toEqual([]);
});

test('by touch: a drag scrolls and presses nothing, a shaky tap presses, and a tap on a field focuses its input', async () => {
  const { page, press, middleOf, focused, taken } = await open(
    () => {
      window.box = ui.scrollBox(form, { label: 'Options', width: 300, height: 200 });
      ui.textField(box.content, { label: 'Name' });
      ui.slider(box.content, { label: 'Volume', onChange: note('volume') });
      for (let i = 0; i < 12; i++)
        ui.button(box.content, { text: `Button ${i}`, onPress: note(`press:${i}`) });
    },
    { hasTouch: true },
  );
  const client = await page.context().newCDPSession(page);
  const stroke = async ({ x, y }, dx, dy) => {
    await client.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await client.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [{ x: x + dx, y: y + dy }],
    });
    await client.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  const scrolledThenReset = () => page.evaluate('[box.scrollY, (box.scrollY = 0)][0]');
  for (const [role, name] of [
    ['button', 'Button 0'],
    ['slider', 'Volume'],
    ['textbox', 'Name'],
  ]) {
    await stroke(await middleOf(role, name), 0, -30);
    expect(await scrolledThenReset()).toBeGreaterThanOrEqual(30);
  }
  expect([await taken(), await focused()]).toEqual(['', 'BODY']);
  await stroke(await middleOf('button', 'Button 0'), 1, 1);
  await stroke(await middleOf('slider', 'Volume'), 64, 0);
  await stroke(await middleOf('textbox', 'Name'), 0, 0);
  expect([await taken(), await focused()]).toEqual(['press:0 volume:75', 'Name']);
  await press(Array(13).fill('Tab').join(' '));
  expect([await focused(), (await middleOf('button', 'Button 11')).y]).toEqual(['Button 11', 184]);
});
