// Panels keep their places, except that those about a conflict borrow one in sight while it lasts.

/** Three columns of two rows. */
export const SEATS_IN_SIGHT = 6;

/** Each urgent panel out of sight changes places with a spare one, or else with the last in sight. */
export function seated<P>(panels: readonly P[], urgent: readonly P[], spare: readonly P[]): P[] {
  const seats = [...panels];
  const inSight = panels.slice(0, SEATS_IN_SIGHT);
  const lenders = [...new Set([...spare, ...[...inSight].reverse()])].filter(
    (panel) => inSight.includes(panel) && !urgent.includes(panel),
  );
  for (const borrower of panels.slice(SEATS_IN_SIGHT).filter((panel) => urgent.includes(panel))) {
    const lender = lenders.shift();
    if (lender === undefined) break;
    seats[panels.indexOf(lender)] = borrower;
    seats[panels.indexOf(borrower)] = lender;
  }
  return seats;
}
