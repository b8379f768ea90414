import { Check } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { shownKeys } from '../shell/commands';

interface MenuProps {
  readonly trigger: ReactNode;
  readonly align?: 'start' | 'end';
  readonly children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup" align={align} sideOffset={4} collisionPadding={8}>
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface ItemProps {
  readonly icon?: ReactNode;
  readonly detail?: string;
  readonly keys?: string;
  /** Makes it a choice that is on or off. */
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
  readonly children: ReactNode;
}

export function MenuItem({ icon, detail, keys, checked, children, ...rest }: ItemProps): ReactNode {
  const content = (
    <>
      {checked === undefined ? icon : <Check />}
      <span>
        {children}
        {detail && <small>{detail}</small>}
      </span>
      {keys && (
        <span className="keys" aria-hidden>
          {shownKeys(keys)}
        </span>
      )}
    </>
  );
  return checked === undefined ? (
    <DropdownMenu.Item className="menu-item" {...rest}>
      {content}
    </DropdownMenu.Item>
  ) : (
    <DropdownMenu.CheckboxItem className="menu-item" checked={checked} {...rest}>
      {content}
    </DropdownMenu.CheckboxItem>
  );
}

export function MenuHeading({ children }: { readonly children: ReactNode }): ReactNode {
  return <DropdownMenu.Label className="menu-heading">{children}</DropdownMenu.Label>;
}

export function MenuRule(): ReactNode {
  return <DropdownMenu.Separator className="menu-rule" />;
}
