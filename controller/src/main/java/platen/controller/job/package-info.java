/** What is noted about a job while it runs. */
@NullMarked
package platen.controller.job;

import org.jspecify.annotations.NullMarked;
