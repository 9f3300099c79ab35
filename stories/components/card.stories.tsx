import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Avatar,
  Badge,
  Button,
  Card,
  CardBody,
  CardDivider,
  CardFooter,
  CardHeader,
  CardMedia,
  Flex,
  Link,
  Meter,
} from 'quoin';
import { lighthouse } from '../pictures/index.js';

export default {
  title: 'Components/Structure/Card',
  component: Card,
  subcomponents: { CardHeader, CardBody, CardFooter, CardMedia, CardDivider },
  parameters: { keyboard: [['Tab', 'Visits its controls, and a body that scrolls.']] },
} satisfies Meta<typeof Card>;

type Story = StoryObj<typeof Card>;

export const Default: Story = {
  args: { size: 'medium', style: { maxInlineSize: 440 } },
  render: (args) => (
    <Card {...args}>
      <CardHeader>
        <h2>Studio plan</h2>
        <Badge status="success">Active</Badge>
      </CardHeader>
      <CardBody>
        <p>Five seats and 20 GB of media, billed each month.</p>
      </CardBody>
      <CardDivider />
      <CardBody>
        <Meter label="Storage" value={13} max={20} valueText="13 of 20 GB" />
      </CardBody>
      <CardFooter justify="end" isShady>
        <Button variant="tertiary">See invoices</Button>
        <Button variant="primary">Change plan</Button>
      </CardFooter>
    </Card>
  ),
};

/** The whole card leads where its title does, and its button still works. */
export const AsALink: Story = {
  render: () => (
    <Card as="article" size="small" elevation={2} style={{ maxInlineSize: 320 }}>
      <CardMedia>
        <img src={lighthouse} alt="" />
      </CardMedia>
      <CardHeader isBorderless size={{ blockEnd: 'none' }}>
        <h2>
          <Link href="#the-last-keeper" variant="plain" isStretched>
            The last keeper
          </Link>
        </h2>
      </CardHeader>
      <CardBody size={{ blockStart: 'xSmall' }}>
        A night in a lighthouse that no longer needs anyone.
      </CardBody>
      <CardFooter>
        <Flex expanded={false}>
          <Avatar name="Travel desk" size="small" isDecorative />
          Travel desk
        </Flex>
        <Button size="small">Save</Button>
      </CardFooter>
    </Card>
  ),
};
