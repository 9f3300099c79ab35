import type { BlockVariation } from '../../blocks/index.js';
import type { SocialLinkAttributes } from './appearance.js';
import { ServiceIcon } from './service-icon.js';
import { getService, listServices } from './services.js';

export const createVariations = () =>
  listServices().map((service): BlockVariation<SocialLinkAttributes> => ({
    name: service,
    // Translations may not have loaded yet.
    get title() {
      return getService(service).name;
    },
    icon: <ServiceIcon service={service} />,
    attributes: { service },
    isDefault: service === 'chain',
    isActive: ['service'],
  }));
