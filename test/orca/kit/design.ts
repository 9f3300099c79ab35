import { never, once, script } from './script.js';

export const design = [
  script(
    'AlignmentMatrixControl',
    'alignment-matrix-control/Default',
    ['Tab', once('Content position'), 'Centre selected radio button'],
    ['ArrowRight', 'Centre right not selected radio button'],
    ['Space', 'selected', never('not selected')],
  ),
  script('AnglePickerControl', 'angle-picker-control/Default', [
    'Tab',
    'Direction of the light 135 spin button °',
  ]),
  script(
    'BorderControl',
    'border-control/Default',
    ['Tab', 'Border Colour Brick collapsed push button opens dialog'],
    ['Tab', 'Border Width 2 spin button'],
  ),
  script(
    'BoxControl',
    'box-control/Default',
    ['Tab', 'Padding All sides 24 spin button'],
    ['Tab', 'unit combo box px'],
    ['Tab', once('Unlink sides')],
    ['Enter', once('Sides unlinked'), never('combo box')],
  ),
  script(
    'ColorPalette',
    'color-palette/Default',
    ['Tab', 'Text colour List with 6 items', once('Harbour'), never('#')],
    ['ArrowRight', 'Sea glass not selected'],
    ['Space', 'selected', never('not selected')],
  ),
  script(
    'ColorPicker',
    'color-picker/Default',
    ['Tab', 'Brand colour', 'Hex or RGB entry #1f6fb2', once('blue')],
    ['Tab', once('Copy colour')],
    ['Tab', 'Saturation horizontal slider 83%, blue'],
    ['ArrowUp', 'Brightness horizontal slider 71%, blue'],
  ),
  script(
    'ContrastChecker',
    'contrast-checker/WithPalettes',
    ['Tab', 'Ink'],
    ['ArrowRight', 'Paper'],
    ['Enter', once('These colours have enough contrast')],
  ),
  script(
    'GradientPicker',
    'gradient-picker/Default',
    ['Tab', 'Background List with 3 items Dawn'],
    ['Tab', 'Stop 1 of 3 horizontal slider 0%, light orange'],
    ['Delete', once('Stop removed')],
  ),
  script(
    'FocalPointPicker',
    'focal-point-picker/Default',
    ['Tab', 'Subject two-dimensional slider 75% from the left, 36% from the top'],
    ['ArrowDown', once('75% from the left, 37% from the top')],
  ),
  script('FontSizePicker', 'font-size-picker/Default', ['Tab', 'Font size Preset combo box Large']),
  script(
    'ResizableBox',
    'resizable-box/Default',
    ['Tab', 'splitter Map width'],
    ['Insert+a', 'Focus mode'],
    ['ArrowRight', once('250 by 150 pixels')],
  ),
];
