export { FileDescriptor, type FileDescriptorOptions } from "./stdio/file-descriptor.js";
export { STDERR, STDOUT } from "./stdio/standard-streams.js";
