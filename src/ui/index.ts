export { Brand } from './brand.tsx';
export { Button, FileButton } from './button.tsx';
export { download } from './download.ts';
export { plural, t } from './i18n.ts';
export { Select, Switch } from './inputs.tsx';
export { EmptyState, Notice } from './messages.tsx';
export { mount } from './mount.ts';
