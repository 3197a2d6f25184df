/** One try at sending a message to a webhook, a mail server, Slack or Telegram. */
@NullMarked
package org.solvencywatch.notify.sender;

import org.jspecify.annotations.NullMarked;
