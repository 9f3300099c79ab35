'use client';
import type { Ref, RefObject } from 'react';
import { __ } from '../../i18n/index.js';
import { Guide } from '../../index.js';
import { useEditor } from '../context.js';
import { listTips } from './tips.js';

export interface TourGuideProps {
  guideRef: Ref<HTMLDivElement>;
  header: RefObject<HTMLElement | null>;
  takesFocus: boolean;
  onFinish(): void;
}

export function TourGuide({ guideRef, header, takesFocus, onFinish }: TourGuideProps) {
  return (
    <Guide
      ref={guideRef}
      contentLabel={__('Tour of the editor', 'quoin')}
      pages={listTips(useEditor(), header)}
      isDismissed={false}
      focusOnMount={takesFocus}
      onFinish={onFinish}
    />
  );
}
