import { IOError } from "@crystal-ts/core";
import { errorCode, quoteString, systemReason } from "@crystal-ts/core/internal";

/**
 * A file could not be opened or run.
 * @crystal File::Error
 */
export class FileError extends IOError {
  static override readonly crystalName: string = "File::Error";

  /**
   * The file's path, as it was given.
   * @crystal File::Error#file
   */
  readonly file: string;

  constructor(message: string, options: { readonly file: string }) {
    super(message);
    this.file = options.file;
  }
}

/**
 * No file has that path.
 * @crystal File::NotFoundError
 */
export class FileNotFoundError extends FileError {
  static override readonly crystalName: string = "File::NotFoundError";
}

/**
 * The file's permissions forbid it.
 * @crystal File::AccessDeniedError
 */
export class FileAccessDeniedError extends FileError {
  static override readonly crystalName: string = "File::AccessDeniedError";
}

/** A failed system call on `file` as Crystal's exception. Other errors are unchanged. */
export function fileError(action: string, file: string, error: unknown): unknown {
  const reason = systemReason(error);
  if (reason === null) return error;
  const message = `${action}: '${quoteString(file).slice(1, -1)}': ${reason}`;
  return new (classFor(errorCode(error)))(message, { file });
}

function classFor(code: string | undefined): typeof FileError {
  if (code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG") return FileNotFoundError;
  return code === "EACCES" ? FileAccessDeniedError : FileError;
}
