/** An ASCII identifier in snake case: `userId` and `UserID` both give `user_id`. */
export function underscore(identifier: string): string {
  return identifier.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]))/g, "$1_").toLowerCase();
}
