import { create } from 'zustand';

export type Page = 'services' | 'general' | 'paragraphs' | 'exclusions';

interface Navigation {
  open: boolean;
  page: Page;
  /** The service being edited; the list shows without one. */
  service?: string;
  /** The place of the rule whose form is open. */
  rule?: number;
}

export const useNavigation = create<Navigation>(() => ({ open: false, page: 'services' }));

export function openSettings(page: Page = useNavigation.getState().page): void {
  useNavigation.setState({ open: true, page });
}

export function closeSettings(): void {
  useNavigation.setState({ open: false });
}

/** Opens a service in the editor, or with undefined the list of them. */
export function showService(service: string | undefined, rule?: number): void {
  useNavigation.setState({ open: true, page: 'services', service, rule });
}
