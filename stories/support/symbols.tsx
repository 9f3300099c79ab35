import {
  Anchor,
  Bird,
  Cloud,
  Compass,
  Feather,
  Flame,
  Flower,
  Leaf,
  Moon,
  Mountain,
  Sailboat,
  Snowflake,
  Sun,
} from 'lucide-react';
import { IconButton, NavigableGrid } from '../../src/index.js';

export const symbols = {
  Nature: { Bird, Feather, Flower, Leaf, Mountain },
  Weather: { Cloud, Flame, Moon, Snowflake, Sun },
  Sea: { Anchor, Compass, Sailboat },
};

export const allSymbols = Object.assign({}, ...Object.values(symbols));

export function SymbolGrid({ icons, ...rest }) {
  return (
    <NavigableGrid label="Symbols" className="story-row" {...rest}>
      {icons.map(([name, icon]) => (
        <IconButton
          key={name}
          icon={icon}
          label={name}
          variant="secondary"
          style={{ inlineSize: 48, blockSize: 48 }}
        />
      ))}
    </NavigableGrid>
  );
}
