export { findHome, userConfigDirectory as userConfigFolder } from '@proloader/common/user-directory';
