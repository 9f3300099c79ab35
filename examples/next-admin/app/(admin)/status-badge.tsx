import { Badge } from 'quoin';
import { STATUSES, type Status } from '@/lib/content';

export const StatusBadge = ({ status }: { status: Status }) => (
  <Badge status={STATUSES[status].badge}>{STATUSES[status].name}</Badge>
);
