-- For a connection that writes one model and reads another: from here on it opens only the attached files.
SET enable_external_access = false;
SET lock_configuration = true;
