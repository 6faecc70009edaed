/** Results, failures and exit codes, as text and as JSON. It uses no other package of the job. */
package dev.lanelight.job.report;
