'use client';
import { Link } from 'lucide-react';
import { useRef, useState, type KeyboardEvent } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useClientId, useEditor } from '../../editor/context.js';
import { describeCause } from '../../editor/describe-cause.js';
import { SourceButtons } from '../../editor/media/source-buttons.js';
import { UploadStatus, useUpload } from '../../editor/media/upload-status.js';
import { uploadsOf } from '../../editor/media/uploads.js';
import { useMediaChoice } from '../../editor/media/use-media-choice.js';
import { __ } from '../../i18n/index.js';
import { Button, Modal, Notice, speak } from '../../index.js';
import { readAddress } from '../../rich-text/read-address.js';
import { findProblems, TrackFields } from './track-fields.js';
import { toTrackFile } from './track-file.js';
import type { Track } from './tracks.js';

const TYPES = ['text/vtt'];

interface TracksDialogProps {
  tracks: readonly Track[];
  onApply: (tracks: Track[]) => void;
  onClose: () => void;
}

const trimmed = (track: Track) =>
  Object.fromEntries(
    Object.entries(track)
      .map(([key, value]) => [key, typeof value === 'string' ? value.trim() : value])
      .filter(([, value]) => value !== undefined && value !== ''),
  ) as Track;

/** Edits a copy of a video's tracks, so that all its changes are one undo step, or none. */
export function TracksDialog({ tracks, onApply, onClose }: TracksDialogProps) {
  const uploads = uploadsOf(useEditor());
  const clientId = useClientId('TracksDialog');
  const upload = useUpload();
  const [rows, setRows] = useState(() => tracks.map((track, key) => ({ key, track, had: track.src })));
  const [checkedKeys, setCheckedKeys] = useState<number[]>([]);
  const [fileError, setFileError] = useState<string>();
  const nextKey = useRef(tracks.length);

  const body = useRef<HTMLDivElement>(null);
  const [wantsFocus, setWantsFocus] = useState<{ selector: string }>();
  useClientLayoutEffect(() => {
    if (wantsFocus) body.current?.querySelector<HTMLElement>(wantsFocus.selector)?.focus();
  }, [wantsFocus]);

  function add(track: Track) {
    const key = nextKey.current++;
    setRows((old) => [...old, { key, track: { kind: 'captions', ...track }, had: track.src }]);
    setFileError(undefined);
    setWantsFocus({ selector: '.quoin-track:last-of-type input' });
  }

  function change(key: number, changes: Track) {
    const follow = (track: Track) =>
      changes.default && track.default ? { ...track, default: undefined } : track;
    setRows(
      rows.map((row) => ({
        ...row,
        track: row.key === key ? { ...row.track, ...changes } : follow(row.track),
      })),
    );
  }

  function remove(index: number) {
    setRows(rows.filter((_row, at) => at !== index));
    speak(__('Track removed.', 'quoin'));
    const place = Math.min(index + 1, rows.length - 1);
    setWantsFocus({
      selector: place > 0 ? `.quoin-track:nth-of-type(${place}) input` : '.quoin-tracks__add button',
    });
  }

  const actions = useMediaChoice({
    allowedTypes: TYPES,
    onSelect: ({ url, id, title }) => add({ src: url, id, label: title?.replace(/\.vtt$/i, '') }),
  });

  function takeFiles(files: File[]) {
    setFileError(undefined);
    Promise.all(files.map(toTrackFile)).then(
      (read) => body.current && actions.takeFiles(read),
      (error: unknown) => setFileError(describeCause(error)),
    );
  }

  const isOwnUpload = upload?.request.types === TYPES;
  const isUploading = isOwnUpload && !upload.error;

  function close() {
    if (isOwnUpload) uploads.cancel(clientId);
    onClose();
  }

  function apply() {
    if (isUploading) return;
    if (rows.some(({ track, had }) => Object.values(findProblems(trimmed(track), had)).some(Boolean))) {
      setCheckedKeys(rows.map(({ key }) => key));
      return setWantsFocus({ selector: '[aria-invalid="true"]' });
    }
    const next = rows.map(({ track, had }) =>
      trimmed({ ...track, src: readAddress(track.src ?? '', 'file', had).url }),
    );
    close();
    if (JSON.stringify(next) !== JSON.stringify(tracks.map(trimmed))) onApply(next);
  }

  // A form of its own could be inside the host's.
  function applyOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || !(event.target as Element).matches('input'))
      return;
    event.preventDefault();
    apply();
  }

  return (
    <Modal
      title={__('Text tracks', 'quoin')}
      shouldCloseOnClickOutside={false}
      onRequestClose={close}
      onKeyDown={applyOnEnter}
    >
      <div ref={body} className="quoin-tracks">
        <p>
          {__(
            'Captions give the speech and sounds as text, for people who cannot hear them. Each track is a WebVTT (.vtt) file.',
            'quoin',
          )}
        </p>
        {rows.map(({ key, track, had }, index) => (
          <TrackFields
            key={key}
            track={track}
            number={index + 1}
            problems={checkedKeys.includes(key) ? findProblems(trimmed(track), had) : {}}
            onChange={(changes) => change(key, changes)}
            onRemove={() => remove(index)}
          />
        ))}
        <UploadStatus />
        {fileError && (
          <Notice status="error" isDismissible={false}>
            {fileError}
          </Notice>
        )}
        <div className="quoin-tracks__add">
          <SourceButtons actions={{ ...actions, takeFiles }} />
          <Button icon={Link} onClick={() => add({})}>
            {__('From address', 'quoin')}
          </Button>
        </div>
      </div>
      <div className="quoin-modal__actions">
        <Button onClick={close}>{__('Cancel', 'quoin')}</Button>
        <Button variant="primary" disabled={isUploading} accessibleWhenDisabled onClick={apply}>
          {__('Apply', 'quoin')}
        </Button>
      </div>
    </Modal>
  );
}
