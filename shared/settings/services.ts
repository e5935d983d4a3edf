import type { Service } from '../engine/options';
import { nameId } from './ini-document';
import type { Settings } from './schema';
import { SHIPPED_SERVICES } from './shipped-services';

export function findService<Named extends { name: string }>(
  services: readonly Named[],
  name: string,
): Named | undefined {
  const id = nameId(name);
  return services.find((service) => nameId(service.name) === id);
}

/** The user's own services, then the built-in ones, each of which a profile of its name replaces. */
export function allServices({ profiles }: Pick<Settings, 'profiles'>): Service[] {
  // Copied field by field, so that no profile can claim to be shipped.
  const own = profiles.map(({ name, fullLine, rules }) => ({ name, fullLine, rules }));
  return [
    ...own.filter(({ name }) => !findService(SHIPPED_SERVICES, name)),
    ...SHIPPED_SERVICES.map((service) => {
      const edited = findService(own, service.name);
      return edited ? { ...edited, builtIn: true } : service;
    }),
  ];
}

/** The proper spelling of `Auto`, `None` or a service's name; undefined if there is no such service. */
export function serviceName(settings: Pick<Settings, 'profiles'>, name: string): string | undefined {
  return findService([{ name: 'Auto' }, { name: 'None' }, ...allServices(settings)], name)?.name;
}

/** What to offer when asking for a service: `Auto`, those in `BBSList` (all, if it names none), and `None`. */
export function serviceChoices(settings: Pick<Settings, 'profiles' | 'pickList'>): string[] {
  const known = new Map(allServices(settings).map(({ name }) => [nameId(name), name]));
  const listed = settings.pickList.flatMap((name) => known.get(nameId(name)) ?? []);
  return [...new Set(['Auto', ...(listed.length > 0 ? listed : known.values()), 'None'])];
}
