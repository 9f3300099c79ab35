'use client';
import { useRouter } from 'next/navigation';
import {
  Button,
  Card,
  CardBody,
  CardFooter,
  CustomSelectControl,
  DateTimePicker,
  FormTokenField,
  TextControl,
  TreeSelect,
} from 'quoin';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { Controller, useForm } from 'react-hook-form';
import { CATEGORIES, STATUSES, TIME_ZONE, type Post, type PostFields } from '@/lib/content';
import { useMessage } from '../../messages';
import { savePost } from '../actions';
import 'quoin/tailwind/editor.css';

registerCoreBlocks();

const blank: PostFields = { title: '', content: '', status: 'draft', date: null, category: 'News', tags: [] };
const statusOptions = Object.entries(STATUSES).map(([key, { name, hint }]) => ({ key, name, hint }));

export function PostForm({ post }: { post?: Post }) {
  const { control, handleSubmit, setError, formState } = useForm<PostFields>({
    defaultValues: post ?? blank,
  });
  const router = useRouter();
  const showMessage = useMessage();

  async function save(fields: PostFields) {
    const saved = await savePost(post?.id, fields);
    if ('field' in saved) return setError(saved.field, { message: saved.message }, { shouldFocus: true });
    showMessage('Post saved.');
    if (!post) router.replace(`/posts/${saved.id}`);
  }

  return (
    <form
      onSubmit={handleSubmit(save)}
      className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,1fr)_19rem]"
    >
      <div className="grid grid-cols-1 gap-4">
        <Controller
          control={control}
          name="title"
          rules={{ required: 'Give the post a title.' }}
          render={({ field, fieldState }) => (
            <TextControl {...field} label="Title" error={fieldState.error?.message} />
          )}
        />
        <Controller
          control={control}
          name="content"
          rules={{ required: 'Write something first.' }}
          render={({ field, fieldState }) => (
            <Editor {...field} label="Content" error={fieldState.error?.message} className="h-[34rem]" />
          )}
        />
      </div>
      <Card className="xl:mt-6">
        <CardBody className="grid grid-cols-1 gap-4">
          <Controller
            control={control}
            name="status"
            render={({ field }) => <CustomSelectControl {...field} label="Status" options={statusOptions} />}
          />
          <Controller
            control={control}
            name="date"
            rules={{
              validate: (date, { status }) => status === 'draft' || date !== null || 'Say when it goes out.',
            }}
            render={({ field, fieldState }) => (
              <DateTimePicker
                {...field}
                label="Date"
                timeZone={TIME_ZONE}
                error={fieldState.error?.message}
              />
            )}
          />
          <Controller
            control={control}
            name="category"
            render={({ field }) => <TreeSelect {...field} label="Category" tree={CATEGORIES} />}
          />
          <Controller
            control={control}
            name="tags"
            render={({ field }) => <FormTokenField {...field} label="Tags" />}
          />
        </CardBody>
        <CardFooter>
          <Button
            type="submit"
            variant="primary"
            isBusy={formState.isSubmitting}
            className="w-full justify-center"
          >
            Save post
          </Button>
        </CardFooter>
      </Card>
    </form>
  );
}
