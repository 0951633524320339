import { defineMessages } from '../messages.js';

/** What joins the parts of core's messages. */
export const phraseText = defineMessages('phrases', {
  about: (subject: string, reason: string) => `${subject}: ${reason}`,
  or: (others: string, last: string) => `${others} or ${last}`,
  and: (others: string, last: string) => `${others} and ${last}`,
  more: (count: string) => `${count} more`,
});
