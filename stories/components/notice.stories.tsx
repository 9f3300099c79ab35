import { useState } from 'react';
import { Notice } from '../../src/components/notice/notice.js';
import { Button } from '../../src/index.js';

export default {
  title: 'Components/Feedback/Notice',
  component: Notice,
  decorators: [
    (Story) => (
      <div className="story-stack" style={{ maxInlineSize: 520, gap: 12 }}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    keyboard: [
      ['Tab', 'Visits its actions, then the button that dismisses it.'],
      ['Enter, Space', 'On that button: dismiss it, and return focus to where it came from.'],
    ],
  },
};

export const Default = { args: { status: 'info', children: 'This post is scheduled for Friday at 09:00.' } };

export const Statuses = {
  render: () => (
    <>
      <Notice>This post is scheduled for Friday at 09:00.</Notice>
      <Notice status="success">The post is published.</Notice>
      <Notice status="warning">Two images have no alternative text.</Notice>
      <Notice status="error">The post was not saved, because you are offline.</Notice>
    </>
  ),
};

export const WithActions = {
  render: function WithActions() {
    const [isShown, setShown] = useState(true);
    const hide = () => setShown(false);
    return (
      <>
        {isShown && (
          <Notice
            status="warning"
            onRemove={hide}
            actions={[
              { label: 'Restore it', onClick: hide },
              { label: 'Keep this one', variant: 'link', onClick: hide },
            ]}
          >
            This browser holds a newer copy of the post than the one that is open.
          </Notice>
        )}
        <div>
          <Button onClick={() => setShown(true)}>Check for copies</Button>
        </div>
      </>
    );
  },
};
