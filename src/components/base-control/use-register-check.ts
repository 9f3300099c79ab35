import { useEffect } from 'react';

/** For a field whose `onChange` has a type that `register()` would fit. Only its result has a `pattern`. */
export interface RefusesRegister {
  /** Makes `{...register()}` of react-hook-form a type error. Use its `Controller`. @ignore */
  pattern?: never;
}

function useDevelopmentCheck(onChange: unknown): void {
  // The handler of `register()` reads an event's target, and then the library's own `_f`, which no minifier renames.
  const isRegistered = /\.target\b[^]*\._f\b/.test(String(onChange));
  useEffect(() => {
    if (isRegistered)
      console.error(
        'Quoin: a field was given {...register()}, so react-hook-form will not get its value: a field calls onChange with a value, and not with an event. Use <Controller name="…" control={control} render={({ field }) => <TextControl label="…" {...field} />} />.',
      );
  }, [isRegistered]);
}

/** In development, reports a field that was given the result of react-hook-form's `register()`. */
export const useRegisterCheck: typeof useDevelopmentCheck =
  process.env.NODE_ENV === 'production' ? () => {} : useDevelopmentCheck;
