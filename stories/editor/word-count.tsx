import { ChartNoAxesColumn, Feather, Flag, Sigma, Tally5 } from 'lucide-react';
import { createContext, useContext, useState } from 'react';
import {
  MainDashboardButton,
  PluginBlockSettingsMenuItem,
  PluginDocumentSettingPanel,
  PluginMoreMenuItem,
  PluginSidebar,
  useDispatch,
  useSelect,
} from 'quoin/editor';
import { Button, NumberControl, PanelRow, ProgressBar } from 'quoin';

const Goal = createContext(0);

// An edit leaves other blocks as they were, so only the one that changed is counted again.
const counts = new WeakMap();

function countBlock(block) {
  if (!counts.has(block)) {
    const text = String(block.attributes.content ?? '').replace(/<[^>]*>/g, ' ');
    counts.set(block, (text.match(/\p{L}[^\s]*/gu)?.length ?? 0) + countWords(block.innerBlocks));
  }
  return counts.get(block);
}

const countWords = (blocks) => blocks.reduce((sum, block) => sum + countBlock(block), 0);

function Progress() {
  const goal = useContext(Goal);
  const words = useSelect(({ getBlocks }) => countWords(getBlocks()));
  const rows = {
    Words: `${words} of ${goal}`,
    'Left to write': Math.max(goal - words, 0),
    'Reading time': `${Math.ceil(words / 200)} min`,
  };
  return (
    <>
      <ProgressBar label="Progress to the goal" value={Math.min(100, (100 * words) / goal)} />
      {Object.entries(rows).map(([name, value]) => (
        <PanelRow key={name}>
          {name} <strong>{value}</strong>
        </PanelRow>
      ))}
    </>
  );
}

function WordCount() {
  const [goal, setGoal] = useState(100);
  const { getBlock, getBlocks, getSelectedBlockClientIds } = useSelect();
  const { createNotice } = useDispatch();
  const tell = (blocks) => createNotice('info', `${countWords(blocks)} words.`);
  return (
    <Goal.Provider value={goal}>
      <PluginSidebar name="progress" title="Word count">
        <Progress />
      </PluginSidebar>
      <PluginDocumentSettingPanel name="goal" title="Writing goal" icon={Flag}>
        <NumberControl
          label="Words"
          min={1}
          value={goal}
          onChange={(value) => setGoal(Math.max(Number(value) || 1, 1))}
        />
      </PluginDocumentSettingPanel>
      <PluginMoreMenuItem icon={Sigma} onClick={() => tell(getBlocks())}>
        Count all words
      </PluginMoreMenuItem>
      <PluginBlockSettingsMenuItem
        label="Count words"
        icon={Tally5}
        allowedBlocks={['core/paragraph', 'core/heading']}
        onClick={() => tell(getSelectedBlockClientIds().map(getBlock))}
      />
      <MainDashboardButton>
        <Button
          icon={Feather}
          label="All drafts"
          onClick={() => createNotice('info', 'This is the only draft.')}
        />
      </MainDashboardButton>
    </Goal.Provider>
  );
}

export const wordCount = { name: 'word-count', icon: ChartNoAxesColumn, render: WordCount };
