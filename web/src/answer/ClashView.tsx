import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Clash } from "#wasm";
import { cursorRequest } from "../editor/highlight";
import { spanConverter } from "../solver/offsets";
import { Partly } from "../ui/Partly";
import { count } from "../ui/numbers";

const MEMBERS_AT_ONCE = 50;
const QUOTED_LENGTH = 200;

function summary({ members, minimal }: Clash): string {
  if (members.length === 0) return "No single constraint is to blame.";
  if (members.length === 1) return "This constraint cannot hold, even alone.";
  const rest = minimal
    ? "Without any one of them, the rest of these can hold."
    : "Fewer may be enough; there was no time to find out.";
  return `These ${count(members.length)} constraints clash. ${rest}`;
}

export function ClashView({ clash, text }: { clash: Clash; text: string }): JSX.Element {
  const toRange = useMemo(() => spanConverter(text), [text]);
  return (
    <div class="clash" data-testid="clash">
      <p class="empty">{summary(clash)}</p>
      <Partly size={clash.members.length} portion={MEMBERS_AT_ONCE}>
        {(shown) => (
          <ul>
            {clash.members.slice(0, shown).map(({ span, line, label, instance }) => {
              const { from, to } = toRange(span);
              return (
                <li>
                  <button onClick={() => (cursorRequest.value = { from, to })}>
                    <span class="place">Line {line}</span>{" "}
                    <code>{label ?? text.slice(from, Math.min(to, from + QUOTED_LENGTH))}</code>{" "}
                    {instance && <span class="instance">for {instance}</span>}
                  </button>
                </li>
              );
            })}
          </ul>
        )}
      </Partly>
    </div>
  );
}
