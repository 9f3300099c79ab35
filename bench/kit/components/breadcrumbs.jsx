import { ChevronRight } from 'lucide-react';
import { Breadcrumbs } from 'quoin';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

const STEPS = names('Page', 5).map((label) => ({ label, href: `/${label}` }));
const ALL = names('Trail', 100);

export const Quoin = () => ALL.map((name) => <Breadcrumbs key={name} label={name} items={STEPS} />);

export const ReactAria = () =>
  ALL.map((name) => (
    <nav key={name} aria-label={name}>
      <Aria.Breadcrumbs className="trail">
        {STEPS.map(({ label, href }) => (
          <Aria.Breadcrumb key={label}>
            <Aria.Link href={href} className="link">
              {label}
            </Aria.Link>
            {label !== STEPS.at(-1).label && <ChevronRight />}
          </Aria.Breadcrumb>
        ))}
      </Aria.Breadcrumbs>
    </nav>
  ));

export const scenarios = [({ measureMount }) => measureMount('Mount 100 breadcrumb trails of 5', 'li', 500)];
