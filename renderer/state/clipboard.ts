import { confirmBriefly } from './notices';

export async function copyText(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  confirmBriefly('Copied.');
}

export async function copyPng(bytes: Uint8Array): Promise<void> {
  const png = new Blob([new Uint8Array(bytes)], { type: 'image/png' });
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
}
