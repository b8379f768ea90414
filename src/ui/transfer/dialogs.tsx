// Import, Share and Export: which is open, and the files and text that are dropped or pasted on the page.

import { lazy, Suspense, type ReactNode } from 'react';
import { create } from 'zustand';

const ImportDialog = lazy(() => import('./ImportDialog'));
const ShareDialog = lazy(() => import('./ShareDialog'));
const ExportDialog = lazy(() => import('./ExportDialog'));

interface Transfer {
  readonly open?: 'import' | 'share' | 'export';
  readonly offered?: File | string;
}

const useTransfer = create<Transfer>(() => ({}));

export function openDialog(open: Transfer['open'], offered?: File | string): void {
  useTransfer.setState({ open, offered });
}

export function acceptDrops(): void {
  const hasFile = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => hasFile(event) && event.preventDefault());
  addEventListener('drop', (event) => {
    if (!hasFile(event)) return;
    event.preventDefault();
    openDialog('import', event.dataTransfer?.files[0]);
  });
  addEventListener('paste', (event) => {
    const { target, clipboardData } = event;
    const offered = clipboardData?.getData('text/plain') || clipboardData?.files[0];
    const typing = target instanceof Element && target.closest('input, textarea, .monaco-editor') !== null;
    if (offered && !typing && (offered instanceof File || /\n\s*\S/.test(offered))) openDialog('import', offered);
  });
}

export function Transfers(): ReactNode {
  const { open, offered } = useTransfer();
  const onClose = (): void => openDialog(undefined);
  return (
    <Suspense>
      {open === 'import' && (
        <ImportDialog offered={offered} onOffer={(next) => openDialog('import', next)} onClose={onClose} />
      )}
      {open === 'share' && <ShareDialog onClose={onClose} />}
      {open === 'export' && <ExportDialog onClose={onClose} />}
    </Suspense>
  );
}
