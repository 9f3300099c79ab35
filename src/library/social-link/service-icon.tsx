import { getService } from './services.js';

export function ServiceIcon({ service }: { service?: string }) {
  const { path, monogram } = getService(service);
  return (
    <svg width="24" height="24" viewBox="0 0 24 24" aria-hidden="true">
      {path ? (
        <path
          d={path}
          fill="none"
          stroke="currentColor"
          strokeWidth="1.8"
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      ) : (
        <text
          x="12"
          y="17"
          fill="currentColor"
          style={{ font: '700 14px system-ui,sans-serif' }}
          textAnchor="middle"
        >
          {monogram}
        </text>
      )}
    </svg>
  );
}
