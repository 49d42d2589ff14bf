// Importing this lends the reader the rarer charsets, and loads little else.
import '#legacy-charsets';
