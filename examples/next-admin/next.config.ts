import type { NextConfig } from 'next';

// This app lies inside another project, whose folder Next would take for the root.
const config: NextConfig = { turbopack: { root: import.meta.dirname } };

export default config;
