import { useState, type ReactElement } from 'react';
import { catalog } from '../../topics/catalog';
import { GROUPS } from '../../topics/kit/topic';
import { useScenario } from '../state';
import { Icon } from '../text/Icon';
import { chooseTheme, useTheme } from './theme';

function ThemeButton(): ReactElement {
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  const label = `Switch to the ${other} theme`;
  return (
    <button className="button quiet" aria-label={label} title={label} onClick={() => chooseTheme(other)}>
      <Icon name={other === 'dark' ? 'moon' : 'sun'} />
    </button>
  );
}

/** A column on a wide screen; on a narrow one, a bar with a menu. */
export function Sidebar(): ReactElement {
  const current = useScenario(({ page }) => page?.topic.id);
  const [open, setOpen] = useState(false);
  return (
    <header className="sidebar" data-open={open} onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}>
      <div className="brand">
        <button className="button quiet menu" aria-label="Topics" aria-expanded={open} onClick={() => setOpen(!open)}>
          <Icon name={open ? 'close' : 'menu'} />
        </button>
        <img src="icon.svg" alt="" />
        <strong>Hazard Lab</strong>
        <ThemeButton />
      </div>
      <nav aria-label="Topics">
        {GROUPS.map((group) => (
          <div key={group} role="group" aria-label={group}>
            <p className="nav-group">{group}</p>
            {catalog
              .filter((listing) => listing.group === group)
              .map(({ id, title }) => (
                <a
                  key={id}
                  href={`#/${id}`}
                  aria-current={id === current ? 'page' : undefined}
                  onClick={() => setOpen(false)}
                >
                  {title}
                </a>
              ))}
          </div>
        ))}
      </nav>
    </header>
  );
}
