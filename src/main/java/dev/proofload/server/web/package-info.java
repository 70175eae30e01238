/** What all pages share: the layout's data, protective headers, error pages and wording. */
@NullMarked
package dev.proofload.server.web;

import org.jspecify.annotations.NullMarked;
