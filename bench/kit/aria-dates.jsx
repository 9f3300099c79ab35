import { Calendar, ChevronLeft, ChevronRight } from 'lucide-react';
import * as Aria from 'react-aria-components';

export const Segments = (props) => (
  <Aria.DateInput {...props}>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>
);

/** What React Aria's date picker and range picker both hold. */
export const PickerParts = ({ label, Month, children }) => (
  <>
    <Aria.Label className="label">{label}</Aria.Label>
    <Aria.Group className="input">
      {children}
      <Aria.Button className="small">
        <Calendar />
      </Aria.Button>
    </Aria.Group>
    <Aria.Popover className="popup">
      <Aria.Dialog>
        <Month>
          <header>
            <Aria.Button slot="previous" className="small">
              <ChevronLeft />
            </Aria.Button>
            <Aria.Heading />
            <Aria.Button slot="next" className="small">
              <ChevronRight />
            </Aria.Button>
          </header>
          <Aria.CalendarGrid>
            {(date) => <Aria.CalendarCell date={date} className="item" />}
          </Aria.CalendarGrid>
        </Month>
      </Aria.Dialog>
    </Aria.Popover>
  </>
);
