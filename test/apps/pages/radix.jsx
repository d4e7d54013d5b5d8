// A dark theme of custom properties, with controls that are drawn by pseudo-elements.
import * as Radix from '@radix-ui/themes';
import '@radix-ui/themes/styles.css';
import { createRoot } from 'react-dom/client';

const { Avatar, Badge, Button, Callout, Card, Checkbox, Flex, Heading, Progress, Select, Slider } = Radix;
const { Switch, Table, Tabs, TextField, Theme } = Radix;

createRoot(document.querySelector('#app')).render(
  <Theme appearance="dark" accentColor="teal">
    <Flex id="part" direction="column" gap="4" p="4" maxWidth="640px">
      <Flex gap="3" align="center">
        <Avatar fallback="K" />
        <Heading>Subscription</Heading>
        <Badge>Active</Badge>
      </Flex>
      <Tabs.Root defaultValue="plan">
        <Tabs.List>
          <Tabs.Trigger value="plan">Plan</Tabs.Trigger>
          <Tabs.Trigger value="bills">Bills</Tabs.Trigger>
        </Tabs.List>
      </Tabs.Root>
      <Card>
        <Flex gap="3" align="center">
          <TextField.Root defaultValue="Kiln works" />
          <Select.Root defaultValue="year">
            <Select.Trigger />
            <Select.Content>
              <Select.Item value="year">Yearly</Select.Item>
            </Select.Content>
          </Select.Root>
          <Checkbox defaultChecked />
          <Switch defaultChecked />
          <Button>Renew</Button>
        </Flex>
      </Card>
      <Slider defaultValue={[30]} />
      <Progress value={70} />
      <Callout.Root>
        <Callout.Text>Two seats are free.</Callout.Text>
      </Callout.Root>
      <Table.Root variant="surface">
        <Table.Body>
          {['Seats', 'Storage'].map((name) => (
            <Table.Row key={name}>
              <Table.RowHeaderCell>{name}</Table.RowHeaderCell>
              <Table.Cell>12.00</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table.Root>
    </Flex>
  </Theme>,
);

window.expected = ['Subscription', 'Kiln works', 'Yearly', 'Two seats are free.', 'Storage'];
