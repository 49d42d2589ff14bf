// Unlike the root, this entry lends the rarer charsets even to a bundle that takes nothing from it.
import '#legacy-charsets';

export * from '@xml/document';
